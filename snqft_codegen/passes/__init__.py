"""The passes that lower the IR to gates, one a file. `pipeline` lists them in order."""
