"""The strict reading: what a fair marker would read, and a refusal of what could mean two things.

Each step rewrites natural writing into text that the literal reader takes, or raises `Unreadable` with a reason.
No step looks at a key's value, or at which option is right. `registry` leads to the steps for each kind of key.
"""
