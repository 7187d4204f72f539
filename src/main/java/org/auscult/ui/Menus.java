package org.auscult.ui;

/** The menu bar, built from the actions on offer. */
final class Menus extends MenuBar {
    private final Supplier<List<Action>> actions;

    Menus(Supplier<List<Action>> actions) {
        this.actions = actions;
        setMinWidth(USE_PREF_SIZE);
        for (Action.Group group : Action.Group.values()) {
            Menu menu = new Menu(group.title());
            menu.setOnShowing(event -> fill(menu, group));
            getMenus().add(menu);
        }
    }

    void refresh() {
        for (Action.Group group : Action.Group.values()) { fill(getMenus().get(group.ordinal()), group); }
    }

    private void fill(Menu menu, Action.Group group) {
        List<Action> listed = actions.get().stream().filter(action -> action.group() == group).toList();
        if (listed.equals(menu.getUserData())) { return; }
        List<MenuItem> items = new ArrayList<>();
        for (Action action : listed) {
            if (action.startsSection() && !items.isEmpty()) { items.add(new SeparatorMenuItem()); }
            items.add(action.menuItem());
        }
        menu.getItems().setAll(items);
        menu.setUserData(listed);
        menu.setDisable(items.isEmpty());
    }
}
