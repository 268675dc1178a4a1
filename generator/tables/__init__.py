"""Tables as teachers have them, read as text and written so that text stays text."""
