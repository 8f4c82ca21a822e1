"""What people type: numbers, elements, ions, states, ranges and units. One parser each."""
