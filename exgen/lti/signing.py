"""The tool's own keys, and the tokens that it signs with them."""

import time
from collections.abc import Mapping
from functools import lru_cache
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from joserfc.jwk import RSAKey

ALGORITHM = "RS256"
_KEY_BITS = 2048
# In seconds. Moodle refuses a token that was issued one second ahead of its own clock.
_BACKDATING = 30
_LIFETIME = 300


class SigningKey:
    """A private key in PEM form. Its id is its thumbprint."""

    def __init__(self, pem: str) -> None:
        self.pem = pem
        self._key = _imported(pem)
        self.kid = self._key.thumbprint()

    @classmethod
    def new(cls) -> "SigningKey":
        from joserfc.jwk import RSAKey

        return cls(RSAKey.generate_key(_KEY_BITS).as_pem(private=True).decode())

    def public_jwk(self) -> dict[str, Any]:
        return {**self._key.as_dict(private=False), "kid": self.kid, "alg": ALGORITHM, "use": "sig"}

    def sign(self, claims: Mapping[str, Any]) -> str:
        """The token gets its `iat` and `exp` here."""
        from joserfc import jwt

        now = int(time.time())
        timed = {"iat": now - _BACKDATING, "exp": now + _LIFETIME, **claims}
        return jwt.encode({"alg": ALGORITHM, "kid": self.kid}, timed, self._key)


@lru_cache(maxsize=16)
def _imported(pem: str) -> "RSAKey":
    """Reading a private key checks its primes, which is slow."""
    from joserfc.jwk import RSAKey

    return RSAKey.import_key(pem)
