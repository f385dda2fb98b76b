package org.nsbim.assembly;

import org.nsbim.api.Monitor;

/** A monitor whose follower is told what the stages are part of. */
record Relabelled(Monitor follower, String suffix) implements Monitor {
    @Override
    public void progress(String stage, double fraction) {
        follower.progress(stage + suffix, fraction);
    }

    @Override
    public boolean isCancelled() {
        return follower.isCancelled();
    }
}
