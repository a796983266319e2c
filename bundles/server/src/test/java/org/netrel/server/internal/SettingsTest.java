package org.netrel.server.internal;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.netrel.api.Arguments;
import org.netrel.api.InputException;

class SettingsTest {
    @ParameterizedTest
    @ValueSource(strings = {"30", "100", "6m"})
    void aCountOrMonthsAreNotTakenForAShortTimeToKeepJobs(String text) {
        assertThatThrownBy(() -> Arguments.of("keep-jobs", text).get(Settings.KEEP_JOBS))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("at least 1h");
    }
}
