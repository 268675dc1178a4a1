"""What the cable drawings share: their roles, their shapes on the page and their common marks."""
