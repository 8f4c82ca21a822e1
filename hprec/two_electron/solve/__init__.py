"""From a basis to a state: in a fixed basis, or converged."""
