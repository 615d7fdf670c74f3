"""The test platform's side of dynamic registration."""

import json
from urllib.parse import urlsplit

from tests.lti.platform import Answer, FakePlatform

TOOL = "https://purl.imsglobal.org/spec/lti-tool-configuration"
PLATFORM = "https://purl.imsglobal.org/spec/lti-platform-configuration"
LOOPBACK = "http://127.0.0.1:8000"
TOKEN = "a.registration.token"


class Registrar(FakePlatform):
    """Change its `configuration` to make it faulty. Like Canvas, it may give no deployment."""

    def __init__(self, tool_keys=None, host="127.0.0.1"):
        super().__init__(tool_keys, host)
        self.gives_deployment = True
        self.registered = []
        self.configuration = {
            "issuer": self.url,
            "authorization_endpoint": f"{self.url}/auth",
            "token_endpoint": f"{self.url}/token",
            "jwks_uri": f"{self.url}/keys",
            "registration_endpoint": f"{self.url}/register",
            "token_endpoint_auth_methods_supported": ["private_key_jwt"],
            "id_token_signing_alg_values_supported": ["RS256"],
            PLATFORM: {"product_family_code": "moodle"},
        }
        self.routes["GET", "/configuration"] = lambda call: Answer(self.configuration)
        self.routes["POST", "/register"] = self.register

    @property
    def query(self):
        return {"openid_configuration": f"{self.url}/configuration", "registration_token": TOKEN}

    def paste(self, client, link, **query):
        return client.get(link, params=self.query | query)

    def register(self, call):
        if call.headers["Authorization"] != f"Bearer {TOKEN}":
            return Answer("missing_registration_token", 401)
        sent = json.loads(call.body)
        if sent[TOOL]["domain"] != urlsplit(sent[TOOL]["target_link_uri"]).netloc:
            return Answer("domain_targetlinkuri_mismatch", 400)
        self.registered.append(sent)
        deployment = {"deployment_id": self.deployment_id} if self.gives_deployment else {}
        return Answer(sent | {"client_id": self.client_id, TOOL: sent[TOOL] | deployment}, 201)
