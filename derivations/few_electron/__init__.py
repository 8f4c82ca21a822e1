"""The radial model of any number of electrons."""
