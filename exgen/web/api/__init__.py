"""The JSON API. A bearer token is a student's code, or a token of the staff's."""
