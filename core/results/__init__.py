"""The records of the steps, gathered into one for the pipes, one for the nodes and one for the stations."""
