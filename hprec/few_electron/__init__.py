"""The radial limit of three and four electrons."""
