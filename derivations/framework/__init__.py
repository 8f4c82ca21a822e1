"""What every derivation uses: its records, the catalogue and the code generator."""
