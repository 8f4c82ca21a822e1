"""What all results share: their quantities, origin, tables and files."""
