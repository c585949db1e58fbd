"""A policy that was trained on a released environment must be shown the same observations for ever."""

from package_case import PackageCase


class Frozen(PackageCase):
    def test_the_environments_of_version_0_are_as_in_1_1(self):
        self.check_frozen_script("1.1", "environments")
