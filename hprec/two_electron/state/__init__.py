"""A solved state: its values, expectation values and proven bounds."""
