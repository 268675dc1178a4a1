"""Banks and blueprints: from YAML files to checked templates."""
