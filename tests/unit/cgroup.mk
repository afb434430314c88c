# The command is not in the library.
$(BUILD)/tests/unit/cgroup: $(BUILD)/src/cli/cgroup.o
