def require_possible_size(options, form):
    pass


def require_exact_size(*a):
    pass
