"""A strict learning platform on loopback. It signs and verifies with `cryptography`, not with the tool's library."""

import base64
import json
import secrets
import threading
import time
from dataclasses import dataclass, field
from functools import cache
from html import escape
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from urllib.parse import parse_qsl, urlsplit

from cryptography.exceptions import InvalidSignature
from cryptography.hazmat.primitives.asymmetric import padding, rsa
from cryptography.hazmat.primitives.hashes import SHA256

from exgen.lti.platforms import Platform

LTI = "https://purl.imsglobal.org/spec/lti/claim/"
ROLES = "http://purl.imsglobal.org/vocab/lis/v2/"
LEARNER = f"{ROLES}membership#Learner"
INSTRUCTOR = f"{ROLES}membership#Instructor"
ASSISTANT = f"{ROLES}membership/Instructor#TeachingAssistant"


@cache
def private_key(kid):
    return rsa.generate_private_key(65537, 2048)


def encoded(data):
    return base64.urlsafe_b64encode(data).rstrip(b"=").decode()


def decoded(text):
    return base64.urlsafe_b64decode(text + "==")


def unsigned(header, claims):
    return ".".join(encoded(json.dumps(part).encode()) for part in (header, claims))


def signed(claims, kid, key=None):
    message = unsigned({"alg": "RS256", "typ": "JWT", "kid": kid}, claims)
    return f"{message}.{encoded((key or private_key(kid)).sign(message.encode(), padding.PKCS1v15(), SHA256()))}"


def user(sub, *roles, number="", email="", name=None):
    """The claims that say who is launching. With no role, they are a learner."""
    return {
        "sub": sub,
        "name": name or f"Invented {sub}",
        "email": email,
        f"{LTI}roles": list(roles or [LEARNER]),
        f"{LTI}lis": {"person_sourcedid": number},
    }


@dataclass
class Call:
    """The names of its `headers` may be given in any case."""

    method: str
    path: str
    query: dict
    headers: object
    body: bytes

    @property
    def form(self):
        return dict(parse_qsl(self.body.decode()))


@dataclass
class Answer:
    """A `body` that is not text is sent as JSON."""

    body: object = ""
    status: int = 200
    headers: dict = field(default_factory=dict)


class FakePlatform:
    """Add to `routes` to give it more. `tool_keys` is a function that gives the tool's key set."""

    def __init__(self, tool_keys=None, host="127.0.0.1"):
        self.tool_keys = tool_keys
        self.client_id = "client-1"
        self.deployment_id = "deployment-1"
        self.kid = "first"
        self.calls = []
        self.tokens = {}
        self.routes = {("GET", "/keys"): self._keys, ("GET", "/auth"): self._auth, ("POST", "/token"): self._token}
        self._hinted = {}
        self._assertions = set()
        self._server = ThreadingHTTPServer(("127.0.0.1", 0), _Handler)
        self._server.platform = self
        self.url = f"http://{host}:{self._server.server_port}"
        threading.Thread(target=self._server.serve_forever, args=(0.01,), daemon=True).start()

    def close(self):
        self._server.shutdown()
        self._server.server_close()

    @property
    def registration(self):
        addresses = {name + "_url": f"{self.url}/{name}" for name in ("auth", "token", "keys")}
        return Platform(issuer=self.url, client_id=self.client_id, deployment_id=self.deployment_id, **addresses)

    def login_fields(self, claims, tool="http://testserver"):
        """What begins a launch with these claims."""
        hint = secrets.token_hex(8)
        self._hinted[hint] = claims
        return {
            "iss": self.url,
            "client_id": self.client_id,
            "lti_deployment_id": self.deployment_id,
            "login_hint": "somebody",
            "lti_message_hint": hint,
            "target_link_uri": f"{tool}/lti/launch",
        }

    def claims_for(self, asked):
        """The claims that answer an authentication request. One that was given as None is left out."""
        expected = {"scope": "openid", "response_type": "id_token", "response_mode": "form_post", "prompt": "none"}
        assert asked.items() >= (expected | {"client_id": self.client_id, "login_hint": "somebody"}).items()
        now = int(time.time())
        usual = {
            "iss": self.url,
            "aud": self.client_id,
            "iat": now,
            "exp": now + 60,
            "nonce": asked["nonce"],
            f"{LTI}version": "1.3.0",
            f"{LTI}message_type": "LtiResourceLinkRequest",
            f"{LTI}deployment_id": self.deployment_id,
            f"{LTI}target_link_uri": asked["redirect_uri"],
            f"{LTI}context": {"id": "context-1", "title": "Statics on the platform"},
            f"{LTI}resource_link": {"id": "link-1"},
        }
        claims = usual | self._hinted.pop(asked["lti_message_hint"])
        return {name: value for name, value in claims.items() if value is not None}

    def begin(self, client, claims, sign=None):
        """Logs in with an HTTP client, and gives the form that the platform would have it post."""
        reply = client.post("/lti/login", data=self.login_fields(claims), follow_redirects=False)
        assert reply.headers["location"].startswith(f"{self.url}/auth?")
        asked = dict(parse_qsl(urlsplit(reply.headers["location"]).query))
        claims = self.claims_for(asked)
        return {"state": asked["state"], "id_token": sign(claims) if sign else signed(claims, self.kid)}

    def launch(self, client, claims, sign=None):
        return client.post("/lti/launch", data=self.begin(client, claims, sign), follow_redirects=True)

    def verified(self, token):
        """The claims of a token that the tool signed. Like Moodle, it allows no leeway."""
        header, claims, signature = token.split(".")
        named = json.loads(decoded(header))
        assert named["alg"] == "RS256"
        (key,) = [key for key in self.tool_keys()["keys"] if key["kid"] == named["kid"]]
        public = rsa.RSAPublicNumbers(int.from_bytes(decoded(key["e"])), int.from_bytes(decoded(key["n"]))).public_key()
        public.verify(decoded(signature), f"{header}.{claims}".encode(), padding.PKCS1v15(), SHA256())
        claims = json.loads(decoded(claims))
        assert claims["iat"] <= time.time() < claims["exp"]
        return claims

    def scopes_of(self, call):
        """Those of the call's access token. An unknown token has none."""
        return self.tokens.get(call.headers.get("Authorization", "").removeprefix("Bearer "), [])

    def answer(self, call):
        self.calls.append(call)
        route = self.routes.get((call.method, call.path))
        return route(call) if route else Answer("There is no such page.", 404)

    def _keys(self, call):
        modulus = encoded(private_key(self.kid).public_key().public_numbers().n.to_bytes(256))
        key = {"kty": "RSA", "alg": "RS256", "use": "sig", "kid": self.kid, "e": "AQAB", "n": modulus}
        return Answer({"keys": [key]})

    def _auth(self, call):
        fields = {"state": call.query["state"], "id_token": signed(self.claims_for(call.query), self.kid)}
        return Answer(posting_page(call.query["redirect_uri"], fields))

    def _token(self, call):
        form = call.form
        try:
            assert form["grant_type"] == "client_credentials"
            assert form["client_assertion_type"] == "urn:ietf:params:oauth:client-assertion-type:jwt-bearer"
            claims = self.verified(form["client_assertion"])
            assert claims["iss"] == claims["sub"] == self.client_id
            assert claims["aud"] == f"{self.url}/token"
            assert claims["jti"] not in self._assertions
        except (AssertionError, InvalidSignature, KeyError, ValueError):
            return Answer({"error": "invalid_client"}, 400)
        self._assertions.add(claims["jti"])
        token = secrets.token_hex(16)
        self.tokens[token] = form["scope"].split()
        return Answer({"access_token": token, "token_type": "Bearer", "expires_in": 3600, "scope": form["scope"]})


def posting_page(url, fields):
    inputs = "".join(f'<input type="hidden" name="{name}" value="{escape(value)}">' for name, value in fields.items())
    return f'<form method="post" action="{escape(url)}">{inputs}</form><script>document.forms[0].submit()</script>'


class _Handler(BaseHTTPRequestHandler):
    def do_GET(self):
        address = urlsplit(self.path)
        sent = self.rfile.read(int(self.headers.get("Content-Length", 0)))
        call = Call(self.command, address.path, dict(parse_qsl(address.query)), self.headers, sent)
        answer = self.server.platform.answer(call)
        is_text = isinstance(answer.body, str)
        body = (answer.body if is_text else json.dumps(answer.body)).encode()
        usual = {"Content-Type": "text/html" if is_text else "application/json", "Content-Length": len(body)}
        self.send_response_only(answer.status)
        for name, value in (usual | answer.headers).items():
            self.send_header(name, value)
        self.end_headers()
        self.wfile.write(body)

    do_POST = do_PUT = do_GET

    def log_message(self, *arguments):
        """The tests read `calls` instead."""
