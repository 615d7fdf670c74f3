"""A student's own photograph of their answer page: uploaded, checked by them, and then submitted.

Its readings meet no key until they are submitted, so nothing before that can tell right from wrong.
"""
