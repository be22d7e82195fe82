"""Slotmend's C++ targets. They carry their own flags, so they build alike in any workspace."""

load(":merge.bzl", "merged")
load(":protoc.bzl", "protoc")

_STANDARD = ["-std=c++20"]
_STRICT = _STANDARD + ["-Wall", "-Wextra", "-Werror"]

def _only_if(setting, flags, otherwise = []):
    return select({str(Label("//tools/bazel:" + setting)): flags, "//conditions:default": otherwise})

def _precompiled(hot):
    return "precompiled-O1" if hot else "precompiled-O0"

# Sanitized code is slow to compile, so it is optimised less and gets a precompiled header.
def _if_sanitized(hot):
    header = "$(BINDIR)/tools/bazel/{}.pch".format(_precompiled(hot))
    return _only_if("sanitized", ["-O1" if hot else "-O0", "-include-pch", header])

def _sanitizer_deps(hot):
    return _only_if("sanitized", [str(Label("//tools/bazel:" + _precompiled(hot)))])

def _optimisation(hot):
    popcount = _only_if("x86_64", ["-mpopcnt"]) if hot else []
    return _only_if("debug", [], ["-O3" if hot else "-O1"]) + popcount + _if_sanitized(hot)

def slotmend_library(name, srcs = [], hdrs = [], deps = [], hot = False, copts = [], **kwargs):
    """A library, linked statically so that each source is compiled only once.

    Args:
      name: The target's name.
      srcs: Its sources.
      hdrs: Its headers, which are included by their path from the workspace root.
      deps: Its dependencies.
      hot: Whether it runs in the search loop. Other code gets -O1, which compiles faster.
      copts: More compiler flags.
      **kwargs: For cc_library. Code that registers itself needs `alwayslink = True`.
    """
    native.cc_library(
        name = name,
        srcs = merged(name, srcs, kwargs.get("testonly", False)),
        hdrs = hdrs,
        deps = deps + _sanitizer_deps(hot),
        copts = _STRICT + _optimisation(hot) + copts,
        linkstatic = True,
        **kwargs
    )

def slotmend_binary(name, deps = [], hot = False, copts = [], **kwargs):
    """A program, with the same flags as slotmend_library."""
    native.cc_binary(
        name = name,
        deps = deps + _sanitizer_deps(hot),
        copts = _STRICT + _optimisation(hot) + copts,
        **kwargs
    )

def slotmend_test(name, srcs = [], deps = [], copts = [], **kwargs):
    """One GoogleTest program from many *_test.cc files, unoptimised so that they compile fast."""
    native.cc_test(
        name = name,
        srcs = merged(name, srcs, testonly = True),
        deps = deps + ["@system//:gtest_main"] + _sanitizer_deps(hot = False),
        copts = _STRICT + ["-O0", "-U_FORTIFY_SOURCE"] + _if_sanitized(hot = False) + copts,
        linkstatic = True,
        **kwargs
    )

def _protoc_target(label):
    """The protoc target behind a slotmend_proto."""
    if ":" not in label and "//" in label:
        label += ":" + label.rpartition("/")[2]
    return label + "_protoc"

def slotmend_proto(name, src, deps = [], **kwargs):
    """The C++ library for one schema: model/problem.proto gives "model/problem.pb.h".

    Args:
      name: The library's name.
      src: The .proto file.
      deps: The slotmend_proto of each file that it imports. google/protobuf/* needs none.
      **kwargs: Common attributes, such as visibility.
    """
    stem = src[:-len(".proto")]
    protoc(
        name = _protoc_target(name),
        src = src,
        outs = [stem + ".pb.cc", stem + ".pb.h"],
        deps = [_protoc_target(dep) for dep in deps],
        **kwargs
    )
    native.cc_library(
        name = name,
        srcs = [stem + ".pb.cc"],
        hdrs = [stem + ".pb.h"],
        deps = deps + ["@system//:protobuf"] + _sanitizer_deps(hot = False),
        copts = _STANDARD + _optimisation(hot = False),
        linkstatic = True,
        **kwargs
    )
