"""What the cable models share. A is the left support, y is up, and loads act downward."""
