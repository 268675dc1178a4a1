"""Put an exam together: plan its slots, draft each version, and write it up as a record."""
