"""Which column holds which input, judged by its name and by its values against the network."""
