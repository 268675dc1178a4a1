"""One module a model, each with a `MODEL` that implements `mechanics.Model`."""
