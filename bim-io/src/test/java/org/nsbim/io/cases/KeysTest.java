package org.nsbim.io.cases;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.Field;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class KeysTest {
    @Test
    void theManualHasEveryKeyAndFunction() throws IOException, IllegalAccessException {
        String manual = Files.readString(Path.of("..", "docs", "case-file.md"));
        List<String> names = new ArrayList<>(Formula.FUNCTIONS);
        for (Field field : Keys.class.getDeclaredFields()) {
            if (field.getType() == Key.class) {
                names.add(((Key<?>) field.get(null)).name());
            }
        }
        assertThat(names)
                .contains("kernel")
                .allSatisfy(name -> assertThat(manual).containsPattern("`\\{?" + name + "[`:(]"));
    }
}
