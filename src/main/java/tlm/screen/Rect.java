package tlm.screen;

/** A rectangle of cells. */
public record Rect(int x, int y, int width, int height) {
    /** What a frame around it would enclose. */
    public Rect inside() {
        return new Rect(x + 1, y + 1, width - 2, height - 2);
    }

    public boolean contains(int column, int row) {
        return column >= x && column < x + width && row >= y && row < y + height;
    }

    /** A rectangle in its middle, no larger than itself. */
    public Rect centred(int wantedWidth, int wantedHeight) {
        int w = Math.min(width, wantedWidth);
        int h = Math.min(height, wantedHeight);
        return new Rect(x + (width - w) / 2, y + (height - h) / 2, w, h);
    }
}
