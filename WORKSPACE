workspace(name = "slotmend")

load("//tools/bazel:workspace.bzl", "slotmend_workspace")

slotmend_workspace()
