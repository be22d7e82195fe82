"""Compiles the sources of one target together.

A file alone spends most of its time on the templates of the standard library, Abseil and protobuf.
Files that share a translation unit pay for those once, which is four to six times as fast.
"""

# Larger units save little more, and make the rebuild after one change slow.
_MOST_FILES_IN_UNIT = 42

def merged(name, srcs, testonly):
    """The sources to compile in place of `srcs`.

    Args:
      name: The target's name.
      srcs: Its sources. Those of another workspace stay apart, as their private names may collide.
      testonly: Whether the target is.

    Returns:
      The headers among `srcs`, and a few generated files that hold the rest.
    """
    script = Label("//tools/bazel:merge_sources.awk")
    if native.repository_name() != "@" + script.workspace_name:
        return srcs
    files = [file for file in srcs if file.endswith(".cc")]
    if len(files) < 2:
        return srcs
    count = (len(files) + _MOST_FILES_IN_UNIT - 1) // _MOST_FILES_IN_UNIT
    units = ["{}_unit{}.cc".format(name, number) for number in range(count)]
    for number, unit in enumerate(units):
        native.genrule(
            name = unit[:-len(".cc")],
            srcs = files[len(files) * number // count:len(files) * (number + 1) // count],
            outs = [unit],
            cmd = "awk -f $(location {}) $(SRCS) >$@".format(script),
            testonly = testonly,
            tools = [script],
            visibility = ["//visibility:private"],
        )
    return [file for file in srcs if file not in files] + units
