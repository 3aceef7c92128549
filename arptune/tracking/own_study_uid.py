"""The id that ties a user's own Optuna study to its runs in MLflow.

`optuna.copy_study` copies a study's attributes, and so its id. The id is therefore stored with the
name and the place of the study that owns it. A study with another name is a copy, and so is one in
another storage while the first storage still exists. A copy gets an id of its own, and a study that
has only moved keeps its runs.
"""

import hashlib
import os
import uuid
import weakref
from pathlib import Path

import optuna
from optuna.storages import BaseStorage

from arptune.stores.optuna_internals import storage_of

_UID, _OWNER = "arptune.uid", "arptune.uid_owner"
_TIME_ZONE_SHIFTS = range(-26 * 3600, 26 * 3600 + 1, 900)
_in_memory: weakref.WeakValueDictionary[str, BaseStorage] = weakref.WeakValueDictionary()


def ensure_study_uid(study: optuna.Study) -> str:
    """Return the study's id, and store it in the study's attributes if it is new or has moved.

    The id is derived and not drawn at random, so processes that start together agree on it.
    """
    attributes, name, (kind, place) = (
        study.user_attrs,
        study.study_name,
        _storage_kind_and_place(study),
    )
    first = study.get_trials(deepcopy=False)[0].datetime_start
    began = first.timestamp() if first else None
    if owner := attributes.get(_OWNER):
        is_own = owner["name"] == name and not _is_original_in_other_storage(
            owner["kind"], owner["place"], place
        )
        uid = owner["uid"] if is_own else _derive_uid(name, began, place)
    elif _UID in attributes and _was_made_for(attributes[_UID], name, began):
        uid = f"{int(attributes[_UID], 16):032x}"
    else:  # Machines may mount one file under different folders, so only its name counts.
        uid = _derive_uid(name, began, Path(place).name)
    if not owner or uid != owner["uid"] or (place and place != owner["place"]):
        study.set_user_attr(_OWNER, {"uid": uid, "name": name, "kind": kind, "place": place})
        study.set_user_attr(_UID, uid)
    return uid


def _derive_uid(*identity: object) -> str:
    return hashlib.sha256(repr(identity).encode()).hexdigest()[:32]


def _storage_kind_and_place(study: optuna.Study) -> tuple[str, str]:
    """The kind of the study's storage, and its location, which is empty if it is unknown."""
    storage = storage_of(study)
    if isinstance(storage, BaseStorage):
        _in_memory[place := f"{os.getpid()}-{id(storage)}"] = storage
        return "memory", place
    return "file" if isinstance(storage, Path) else "server", str(storage or "")


def _is_original_in_other_storage(kind: str, owners_place: str, place: str) -> bool:
    """Whether the id's owner still lives in another storage than this one."""
    if not (place and owners_place) or place == owners_place:
        return False
    if kind == "memory":
        return owners_place in _in_memory
    return kind == "server" or Path(owners_place).exists()


def _was_made_for(uid: str, name: str, began: float | None) -> bool:
    """Whether an id that an earlier release stored, without its owner, belongs to this study.

    The first release drew it at random, which says nothing. Later it was derived from the name
    and the time of the first trial, in the time zone of that machine.
    """
    if began is None or uuid.UUID(int=int(uid, 16)).version == 4:
        return True
    return any(uid == _derive_uid(name, began + shift) for shift in _TIME_ZONE_SHIFTS)
