"""How a state answers to light: dipole transitions and static polarisabilities."""
