"""A Sphinx extension that turns on the source and launch buttons once the book has an address."""

import re

from sphinx.application import Sphinx
from sphinx.config import Config
from sphinx.errors import ConfigError

BRANCH = "main"
_ADDRESS = re.compile(r"https://(github|gitlab)\.com/[\w.-]+/[\w.-]+")


def buttons(url: str) -> dict[str, object]:
    """Return the theme's options for the repository at this address."""
    repository = url.removesuffix("/").removesuffix(".git")
    if not _ADDRESS.fullmatch(repository):
        raise ConfigError(
            f"repository_url must be https://github.com/OWNER/NAME, or the same on gitlab.com, "
            f"and not {url!r}"
        )
    # Binder installs the package by .binder/postBuild. Colab gets the notebook alone.
    launch = {"binderhub_url": "https://mybinder.org", "notebook_interface": "jupyterlab"}
    if repository.startswith("https://github.com/"):  # Colab opens no other host's notebooks
        launch["colab_url"] = "https://colab.research.google.com"
    return {
        "repository_url": repository,
        "repository_branch": BRANCH,
        "use_repository_button": True,
        "use_source_button": True,
        "use_issues_button": True,
        "launch_buttons": launch,
    }


def _on_config_inited(app: Sphinx, config: Config) -> None:
    if config.repository_url:
        config.html_theme_options.update(buttons(config.repository_url))


def setup(app: Sphinx) -> dict[str, bool]:
    app.add_config_value("repository_url", "", "html")
    # Jupyter Book sets this even without sphinx_comments, and Sphinx warns of an unknown setting.
    app.add_config_value("comments_config", {}, "")
    app.connect("config-inited", _on_config_inited)
    return {"parallel_read_safe": True}
