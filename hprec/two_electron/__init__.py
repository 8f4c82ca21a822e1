"""Two-electron S states in the coordinates s, t, u."""
