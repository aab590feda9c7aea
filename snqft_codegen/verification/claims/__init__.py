"""Check what the manifest claims against the file: its header, and the gates that it really has."""
