"""The printer of QIR: function.py prints each function, and module.py declares what they use."""
