# SPDX-License-Identifier: GPL-2.0-only
import os
import random

import pytest

from machine.boot import IS_DEBUG, shared
from machine.bus import Bus
from station import on_the_air

# The make that runs the tests must not steer those that they run.
os.environ.pop("MAKEFLAGS", None)
pytest.register_assert_rewrite("helpers", "playing")

# A boot of the sanitizer kernel takes twenty times as long, so it runs the KUnit
# suites, the stress run, and enough of the rest to reach all of the driver.
SANITIZED = (
    "test_kunit_on_a_few_wirings[", "test_everything_at_once[",
    "test_each_allocation_in_probe_may_fail[", "test_each_gpio_request_may_fail[6800-4-read]",
    "test_a_descriptor_outlives_the_panel[spi8]", "test_hostile_escapes", "test_a_wedged_chip",
    "test_outage[8080-8-read", "test_outage[spi8-failing", "test_blank_timeout[spi8]",
    "test_random_streams[spi10-read", "test_bad_values_change_nothing",
    "test_odd_tables_are_refused_on_a_4_bit_bus[6800-4]", "test_text_file_in_several_writes",
    "test_glyphs_file[spi8]", "test_offsets_and_writes_that_do_not_fit[spi8]",
    "test_characters_that_take_no_cell", "test_auto_changes_the_table",
    "test_saved_files[/dev/lcd]",
    "test_every_line_is_low_in_a_power_cycle[spi8", "test_a_neighbour_on_the_spi_bus[spi-gpio]",
    "test_glyphs_cursor_blinking_and_shift[6800-4]", "test_100x32[6800-4]",
    "test_two_panels[parallel-left]", "test_limits_and_cutting",
    "test_a_step_sends_only_the_row_that_moves[drawn-88-spi8-read]",
    "test_wrong_settings_are_named", "test_each_row_has_a_file_that_changes_it_alone[2]",
    "test_the_delay_is_a_file", "test_later_writes_on_an_open_file_go_on",
    "test_a_picture_in_pieces", "test_pollers_wake_and_learn_of_an_unbind[writes",
    "test_the_boot_message_ends_on_time", "test_an_unbind_during_an_alert_and_a_write",
    "test_random_streams_show_what_a_terminal_shows[20-4]", "test_what_scripts_print",
    "test_dev_lcd_scrolls_what_echo_writes", "test_a_long_alert_stays",
)


@pytest.fixture(scope="session", autouse=True)
def shared_machine():
    with shared.offered():
        yield


@pytest.fixture
def bus(tmp_path_factory):
    return Bus(tmp_path_factory.mktemp("bus"))


@pytest.fixture
def station():
    with on_the_air() as station:
        yield station


def spread_out_the_tools_tests(items):
    """They mostly wait for real players. If all workers have one, the cores are idle.

    Those of one file wait alike, so they are shuffled, and none is left for the end.
    """
    tools = [item for item in items if item.get_closest_marker("tool")]
    random.Random(0).shuffle(tools)
    others = [item for item in items if not item.get_closest_marker("tool")]
    places = {item: n / len(others) for n, item in enumerate(others)}
    places |= {item: 0.9 * n / len(tools) for n, item in enumerate(tools)}
    items.sort(key=places.get)


@pytest.hookimpl(tryfirst=True)
def pytest_collection_modifyitems(items):
    if IS_DEBUG:
        stale = [start for start in SANITIZED
                 if not any(item.name.startswith(start) for item in items)]
        items[:] = [item for item in items if item.name.startswith(SANITIZED)]
        assert not stale, f"no such tests: {stale}"
    spread_out_the_tools_tests(items)
    items.sort(key=lambda item: not item.get_closest_marker("long"))


def pytest_unconfigure(config):
    reporter = config.pluginmanager.get_plugin("terminalreporter")
    if reporter and not hasattr(config, "workerinput"):
        passed, failed, errors = (len(reporter.stats.get(outcome, []))
                                  for outcome in ("passed", "failed", "error"))
        print(f"{passed} passed, {failed + errors} failed")
