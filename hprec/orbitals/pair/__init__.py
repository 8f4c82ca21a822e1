"""The correlation of the 1s pair, by Brenig's method."""
