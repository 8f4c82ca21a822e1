"""Two electrons in Hylleraas' coordinates."""
