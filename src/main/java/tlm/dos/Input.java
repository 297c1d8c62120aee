package tlm.dos;

/** Something that arrives from the keyboard. */
public sealed interface Input permits Key, Paste {}
