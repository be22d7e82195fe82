"""Everything that a WORKSPACE needs in order to build Slotmend offline."""

load(":system.bzl", "system_repository")

def _stub_repository_impl(ctx):
    for path, content in ctx.attr.files.items():
        ctx.file(path, content, executable = False)

_stub_repository = repository_rule(
    implementation = _stub_repository_impl,
    attrs = {"files": attr.string_dict()},
)

def _unless_defined(repository, name, **kwargs):
    if not native.existing_rule(name):
        repository(name = name, **kwargs)

def _check_bazel_version():
    # Debian's Bazel has no number.
    major = native.bazel_version.partition(".")[0]
    if major.isdigit() and major != "4":
        fail(("Slotmend needs Bazel 4, and this is {}. On Debian 12, run bazel-4 instead of " +
              "bazel; elsewhere, use Bazelisk.").format(native.bazel_version))

# buildifier: disable=unnamed-macro
def slotmend_workspace(any_bazel = False):
    """Defines @system, and stands in for the three repositories that Bazel would download.

    Args:
      any_bazel: Whether to go on under another Bazel than 4, which is not tested.
    """
    if not any_bazel:
        _check_bazel_version()
    _unless_defined(system_repository, "system")

    # Debian's bazel-rules-cc is too new for Debian's Bazel.
    _unless_defined(_stub_repository, "rules_cc", files = {
        "cc/BUILD.bazel": "",
        "cc/defs.bzl": "".join([
            "def {0}(**kwargs):\n    native.{0}(**kwargs)\n".format(kind)
            for kind in ["cc_binary", "cc_library", "cc_test", "cc_toolchain", "cc_toolchain_suite"]
        ]),
    })
    _unless_defined(native.local_repository, "rules_java", path = "/usr/share/bazel/rules/java")
    _unless_defined(_stub_repository, "remote_coverage_tools", files = {
        "BUILD.bazel": "".join([
            'filegroup(name = "{}", visibility = ["//visibility:public"])\n'.format(target)
            for target in ["coverage_report_generator", "lcov_merger"]
        ]),
    })
