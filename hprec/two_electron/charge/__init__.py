"""Two electrons as a function of the nuclear charge: the 1/Z series, and where binding ends."""
