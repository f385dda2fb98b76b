"""Has Maven build the jars of the checkout around this folder, and puts them into the package."""

import os
import shutil
import subprocess
import sysconfig
from pathlib import Path
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface


class JarsHook(BuildHookInterface[Any]):
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        checkout = Path(self.root).parent
        library = Path(self.root, "src", "nsbim", "lib")
        kernels = sorted(pom.parent.name for pom in checkout.glob("bim-kernels-*/pom.xml"))
        modules = ["bim-io", "bim-solvers", "bim-solvers-openblas", *kernels]
        maven = shutil.which("mvn")
        if maven is None:
            raise RuntimeError("building nsbim needs Maven 3.8.7 or later, and mvn is not on the PATH.")

        shutil.rmtree(library, ignore_errors=True)
        # Modules that were built side by side would copy the same jar to the same place at once.
        command = [maven, "-B", "-q", "-T1", "-pl", ",".join(modules), "-am", "-Dmaven.test.skip", "package"]
        command += ["dependency:copy-dependencies", "-DincludeScope=runtime", f"-DoutputDirectory={library}"]
        # Maven runs briefly, so the optimising compiler costs it more than it gains.
        environment = {"MAVEN_OPTS": "-XX:TieredStopAtLevel=1", **os.environ}
        if subprocess.run(command, cwd=checkout, env=environment, stdin=subprocess.DEVNULL).returncode != 0:
            raise RuntimeError("Maven could not build the jars. It needs a JDK of version 17 or later.")
        for module in modules:
            shutil.copy(checkout / module / "target" / f"{module}-{self.metadata.version}.jar", library)
        shutil.copy(checkout / "bim-cli/src/dist/bin/java-options", library)
        shutil.copy(checkout / "docs/licences.md", library)

        # Maven takes OpenBLAS for the platform that builds. Nothing depends on the version of Python.
        build_data["pure_python"] = False
        build_data["tag"] = "py3-none-" + sysconfig.get_platform().replace("-", "_").replace(".", "_")
