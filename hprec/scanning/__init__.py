"""One calculation over many ions, states or orders."""
