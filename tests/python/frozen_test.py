"""Scripts that were written for a release must go on working."""

import inspect
import re
import unittest

import pincer
import pincer.env
from package_case import SOURCE, PackageCase


def public_names_of(thing):
    inherited = dir(BaseException) if isinstance(thing, type) and issubclass(thing, BaseException) else []
    names = [*dir(thing), *getattr(thing, "__dataclass_fields__", [])]
    return {name for name in names if not name.startswith("_") and name not in inherited}


class Frozen(PackageCase):
    def test_the_script_of_1_1_finds_what_it_found(self):
        self.check_frozen_script("1.1", "package")

    def test_the_frozen_scripts_use_every_name_and_argument(self):
        text = "".join(file.read_text() for file in (SOURCE / "tests/frozen").rglob("*.py"))
        offered = set()
        for module in (pincer, pincer.env):
            for name in public_names_of(module):
                thing = getattr(module, name)
                members = public_names_of(thing) if inspect.isclass(thing) and name != "Array" else set()
                offered |= {name, *members}
                for each in (thing, *(getattr(thing, member, None) for member in members)):
                    if inspect.isfunction(each):
                        parameters = inspect.signature(each).parameters.values()
                        offered |= {one.name for one in parameters if one.default is not one.empty}
        self.assertGreater(len(offered), 250)
        self.assertEqual(offered - set(re.findall(r"\w+", text)), set())


if __name__ == "__main__":
    unittest.main()
