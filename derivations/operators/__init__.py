"""Users' own operators, derived when they are defined."""
