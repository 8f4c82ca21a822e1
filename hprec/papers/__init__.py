"""Published tables as data, and their recomputation."""
