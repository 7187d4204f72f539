package org.auscult.agreement;

import java.util.Arrays;

/** A largest matching of a bipartite graph: the best edges first, then augmenting paths (Berge 1957). */
final class MaximumMatching {
    static final int NONE = -1;

    private final int[] rightOf;
    private final int[] leftOf;
    private final int[] latestEdge;
    private final int[] earlierEdge;
    private final int[] edgeEnd;
    private int edges;

    MaximumMatching(int lefts, int rights, int edgeCount) {
        rightOf = none(lefts);
        leftOf = none(rights);
        latestEdge = none(lefts);
        earlierEdge = new int[edgeCount];
        edgeEnd = new int[edgeCount];
    }

    private static int[] none(int length) {
        int[] places = new int[length];
        Arrays.fill(places, NONE);
        return places;
    }

    /** Adds an edge, and takes it if both ends are free. Offer the best edges first. */
    void offer(int left, int right) {
        edgeEnd[edges] = right;
        earlierEdge[edges] = latestEdge[left];
        latestEdge[left] = edges++;
        if (rightOf[left] == NONE && leftOf[right] == NONE) {
            rightOf[left] = right;
            leftOf[right] = left;
        }
    }

    /** The partner of each left vertex, or {@link #NONE}. */
    int[] complete() {
        int[] reachedFrom = none(leftOf.length);
        int[] queue = new int[rightOf.length];
        for (int left = 0; left < rightOf.length; left++) {
            if (rightOf[left] == NONE) {
                augment(left, reachedFrom, queue);
            }
        }
        return rightOf;
    }

    /** What a failed search reached can be on no later path, so it stays marked and is never searched again. */
    private void augment(int root, int[] reachedFrom, int[] queue) {
        int queued = 0;
        queue[queued++] = root;
        for (int next = 0; next < queued; next++) {
            for (int edge = latestEdge[queue[next]]; edge != NONE; edge = earlierEdge[edge]) {
                int right = edgeEnd[edge];
                if (reachedFrom[right] != NONE) {
                    continue;
                }
                reachedFrom[right] = queue[next];
                if (leftOf[right] == NONE) {
                    flipPathTo(right, reachedFrom);
                    for (int place = 0; place < queued; place++) {
                        reachedFrom[rightOf[queue[place]]] = NONE;
                    }
                    return;
                }
                queue[queued++] = leftOf[right];
            }
        }
    }

    private void flipPathTo(int freeRight, int[] reachedFrom) {
        int right = freeRight;
        while (right != NONE) {
            int left = reachedFrom[right];
            int released = rightOf[left];
            rightOf[left] = right;
            leftOf[right] = left;
            right = released;
        }
    }
}
