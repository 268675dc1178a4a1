"""Each module here lists its drawings in `DRAWINGS`, and the catalogue finds them."""
