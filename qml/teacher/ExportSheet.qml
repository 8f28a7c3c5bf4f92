import Fragstack

Sheet {
    title: ""
}
