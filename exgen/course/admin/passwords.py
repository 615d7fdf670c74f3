"""Making, hashing and comparing passwords. Only a salted scrypt hash is ever stored."""

import hashlib
import hmac
import secrets

from exgen.errors import ExgenError

MIN_PASSWORD = 10
_MAX_PASSWORD = 200


def hash_of(password: str) -> str:
    if not MIN_PASSWORD <= len(password) <= _MAX_PASSWORD:
        raise ExgenError(f"a password needs {MIN_PASSWORD} to {_MAX_PASSWORD} characters.")
    return _hashed(password, secrets.token_hex(16))


def is_password(typed: str, stored_hash: str | None) -> bool:
    """With no hash it takes just as long, so that the time does not tell which usernames exist."""
    salt = stored_hash.split("$")[1] if stored_hash else "none"
    return hmac.compare_digest(stored_hash or "", _hashed(typed[:_MAX_PASSWORD], salt))


def _hashed(password: str, salt: str) -> str:
    key = hashlib.scrypt(password.encode(errors="replace"), salt=salt.encode(), n=2**14, r=8, p=5, dklen=32)
    return f"scrypt${salt}${key.hex()}"
